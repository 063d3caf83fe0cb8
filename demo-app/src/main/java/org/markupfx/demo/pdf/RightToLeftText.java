package org.markupfx.demo.pdf;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.DecompositionType;
import com.ibm.icu.lang.UCharacter.JoiningType;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Bidi;
import com.openhtmltopdf.bidi.BidiReorderer;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins Arabic letters, and puts Arabic and Hebrew in the order in which they are drawn. ICU's own shaper would leave
 * Persian letters apart.
 */
final class RightToLeftText implements BidiReorderer {
    private static final Pattern LAM_ALEF = Pattern.compile("\u0644(\\p{Mn}*)([\u0622\u0623\u0625\u0627])");

    /** A letter, or lam and alef, at one of the four places in a word that {@link DecompositionType} names. */
    private record Form(String letters, int place) {}

    private static final Map<Form, String> FORMS = new HashMap<>();

    static {
        for (char form = '\ufb50'; form <= '\ufefc'; form++) {
            int place = UCharacter.getIntPropertyValue(form, UProperty.DECOMPOSITION_TYPE);
            FORMS.put(new Form(unjoined(String.valueOf(form)), place), String.valueOf(form));
        }
    }

    @Override
    public String reorderRTLTextToLTR(String text) {
        return Bidi.writeReverse(text, Bidi.DO_MIRRORING);
    }

    @Override
    public String shapeText(String logical) {
        // A mark between lam and alef goes after their ligature.
        String text = LAM_ALEF.matcher(logical).replaceAll("\u0644$2$1");
        StringBuilder shaped = new StringBuilder();
        Matcher ligature = LAM_ALEF.matcher(text);
        for (int start = 0, end; start < text.length(); start = end) {
            end = start + (ligature.region(start, text.length()).lookingAt() ? 2 : 1);
            String letters = text.substring(start, end);
            boolean before = joinsNext(joiningFrom(text, start - 1, -1));
            boolean after = joinsNext(joiningOf(text.charAt(end - 1))) && joinsPrevious(joiningFrom(text, end, 1));
            int place = before
                    ? (after ? DecompositionType.MEDIAL : DecompositionType.FINAL)
                    : (after ? DecompositionType.INITIAL : DecompositionType.ISOLATED);
            boolean standsAlone = place == DecompositionType.ISOLATED && letters.length() == 1;
            shaped.append(standsAlone ? letters : FORMS.getOrDefault(new Form(letters, place), letters));
        }
        return shaped.toString();
    }

    /** Of the nearest character in one direction that is no mark. */
    private static int joiningFrom(String text, int start, int step) {
        for (int i = start; i >= 0 && i < text.length(); i += step) {
            if (joiningOf(text.charAt(i)) != JoiningType.TRANSPARENT) {
                return joiningOf(text.charAt(i));
            }
        }
        return JoiningType.NON_JOINING;
    }

    private static int joiningOf(char letter) {
        return UCharacter.getIntPropertyValue(letter, UProperty.JOINING_TYPE);
    }

    private static boolean joinsNext(int type) {
        return type == JoiningType.DUAL_JOINING || type == JoiningType.JOIN_CAUSING;
    }

    private static boolean joinsPrevious(int type) {
        return joinsNext(type) || type == JoiningType.RIGHT_JOINING;
    }

    /** The library asks this for any character that a font lacks. */
    @Override
    public String deshapeText(String text) {
        return text.matches("[\ufb50-\ufdff\ufe70-\ufefc]+") ? unjoined(text) : text;
    }

    private static String unjoined(String form) {
        return Normalizer.normalize(form, Normalizer.Form.NFKC);
    }

    @Override
    public boolean isLiveImplementation() {
        return true;
    }
}
