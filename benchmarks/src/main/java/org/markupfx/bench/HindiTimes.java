package org.markupfx.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** From a real key to the screen in 1,000 paragraphs of Hindi, which has to be shaped, beside the same in English. */
record HindiTimes(Bench bench, Desk desk) {
    /** The letters of the InScript layout that need no Shift, the commoner ones first, and their keys. */
    private static final String CONSONANTS = "करहसनतमलयपवदबगज";

    private static final String SIGNS = "ाेीिोुैूौं";
    private static final String VIRAMA = "्";
    private static final String KEYS = "KJUMVLCN/HBOYIP" + "ESRFAGWTQX" + "D";
    /** These take no room, and so change too few pixels to be timed. */
    private static final String MARKS = "ेुैूं्";

    private static final int PARAGRAPHS = 1000;
    private static final int WORDS_TYPED = 20;

    String table(int rounds) throws IOException, InterruptedException {
        Results results = new Results();
        Content english = Content.of(Content.Kind.PARAGRAPHS, PARAGRAPHS);
        Random random = new Random(1);
        Content hindi = new Content(
                "Hindi",
                Content.Kind.PARAGRAPHS,
                // The same formats and number of words. "middle" stays, to be found.
                english.lines().stream()
                        .map(line -> Pattern.compile("(?<![</\\w])(?!middle)[A-Za-z]+")
                                .matcher(line)
                                .replaceAll(found -> word(random)))
                        .toList());
        for (int round = 0; round < rounds; round++) {
            String typed = IntStream.range(0, WORDS_TYPED)
                    .mapToObj(i -> word(random) + " ")
                    .collect(joining());
            measure("English", english, typed, results);
            useLayout("in,us");
            try {
                measure("Hindi", hindi, typed, results);
            } finally {
                useLayout("us");
            }
        }
        StringBuilder table =
                new StringBuilder("| 1,000 paragraphs | English | Hindi | Ratio |\n|---|---:|---:|---:|\n");
        table.append(row(results, "Key to pixels", "key", 50));
        table.append(row(results, "The same, 95th percentile", "key", 95));
        table.append(row(results, "Load", "load", 50));
        return table.append(row(results, "Load, worst round", "load", 100)).toString();
    }

    private static String row(Results results, String label, String measure, int percent) {
        double english = results.percentile(measure, "English", percent);
        double hindi = results.percentile(measure, "Hindi", percent);
        return String.format(Locale.ROOT, "| %s | %.1f | %.1f | %.2f |%n", label, english, hindi, hindi / english);
    }

    /** Presses the keys that type this text in Hindi. In English they give other letters. */
    private void measure(String language, Content content, String typed, Results results) {
        List<Subject> opened = new ArrayList<>();
        bench.open(Subject.ALL_ON, opened);
        Subject subject = opened.get(0);
        results.add("load", language, bench.time(() -> subject, subject.loader(content)));
        bench.time(subject, () -> subject.find("middle"));
        Bench.run(subject::placeCaret);
        desk.pointAt(0, 0);
        Desk.pause(1000);
        Random random = new Random(1);
        StringBuilder keys = new StringBuilder();
        for (char letter : typed.toCharArray()) {
            char key = letter == ' ' ? ' ' : KEYS.charAt((CONSONANTS + SIGNS + VIRAMA).indexOf(letter));
            keys.append(Character.toLowerCase(key));
            // A consonant after a virama may join the one before without growing.
            if (MARKS.indexOf(letter) >= 0 || keys.toString().matches(".*d.")) {
                desk.press(key);
            } else {
                results.add("key", language, desk.keyToPixels(key, bench.textArea()));
            }
            Desk.pause(90 + random.nextInt(50));
            Bench.run(() -> {});
        }
        Main.check(
                Bench.fx(subject::read).contains(language.equals("Hindi") ? typed : keys),
                "The editor did not get its keys in " + language);
        bench.close(opened);
        System.gc();
    }

    /** Made-up words, of syllables that are about as varied as real ones. */
    private static String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int syllables = 1 + random.nextInt(3); syllables > 0; syllables--) {
            word.append(random.nextInt(8) == 0 ? pick(CONSONANTS, random) + VIRAMA : "");
            word.append(pick(CONSONANTS, random)).append(random.nextInt(3) == 0 ? "" : pick(SIGNS, random));
        }
        return word.toString();
    }

    private static String pick(String letters, Random random) {
        return String.valueOf(letters.charAt((int) (Math.pow(random.nextDouble(), 1.5) * letters.length())));
    }

    /** The second layout is where AWT finds the keys by their Latin names. */
    private static void useLayout(String layouts) throws IOException, InterruptedException {
        Main.check(new ProcessBuilder("setxkbmap", layouts).inheritIO().start().waitFor() == 0, "No layout " + layouts);
    }
}
