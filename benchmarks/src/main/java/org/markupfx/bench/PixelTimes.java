package org.markupfx.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** From a real key press to changed pixels. */
record PixelTimes(Bench bench, Desk desk, Results results) {
    /** The word is misspelled, so that a spell checker has work. */
    private static final String TYPED = "wqm ".repeat(16);

    private static final int UNTIMED_KEYS = 4;

    void measure(String editor, Content content) {
        List<Subject> opened = new ArrayList<>();
        bench.open(editor, opened);
        Subject subject = opened.get(0);
        bench.time(() -> subject, subject.loader(content));
        bench.time(subject, () -> subject.find("middle"));
        Bench.run(subject::placeCaret);
        desk.pointAt(0, 0);
        Desk.pause(1000);
        Random random = new Random(1);
        for (int i = 0; i < TYPED.length(); i++) {
            double millis = desk.keyToPixels(Character.toUpperCase(TYPED.charAt(i)), bench.textArea());
            if (i >= UNTIMED_KEYS) {
                results.add(content.name() + ": key to pixels", editor, millis);
            }
            // A fast typist's pace, uneven so that keys fall anywhere between two frames.
            Desk.pause(90 + random.nextInt(50));
            Bench.run(() -> {});
        }
        Main.check(
                Bench.fx(subject::read)
                        .replace("&nbsp;", " ")
                        .replace('\u00a0', ' ')
                        .contains(TYPED),
                editor + " did not get its keys");
        bench.close(opened);
        System.gc();
    }
}
