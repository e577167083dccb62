package org.azar.api.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Phrases for messages, so that the host and every plugin speak alike in every locale.
 * Shared by Azar's modules, and not meant for users.
 */
public final class Wording {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** A number to six significant digits without trailing zeros; whole numbers are written in full. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal shortest = BigDecimal.valueOf(value);
        BigDecimal rounded = shortest.round(new MathContext(6)).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15;
        // 0.9999999 must not read as 1.
        for (int digits = 7; plain && rounded.scale() <= 0 && digits <= 12; digits++) {
            rounded = shortest.round(new MathContext(digits)).stripTrailingZeros();
        }
        return plain ? rounded.toPlainString() : scientific(rounded);
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A count with its thousands grouped. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "'";
    }

    /** "a, b or c", cut short if there are many. */
    public static String anyOf(Collection<String> words) {
        return series(words, "or");
    }

    /** "a, b and c", cut short if there are many. */
    public static String allOf(Collection<String> words) {
        return series(words, "and");
    }

    private static String series(Collection<String> words, String conjunction) {
        List<String> listed = new ArrayList<>(words.stream().limit(MOST_LISTED).toList());
        if (words.size() > MOST_LISTED) {
            listed.add(count(words.size() - MOST_LISTED) + " more");
        }
        int last = listed.size() - 1;
        return last < 1
                ? String.join("", listed)
                : String.join(", ", listed.subList(0, last)) + " " + conjunction + " " + listed.get(last);
    }

    /** What follows "unknown name": the nearest known name if it looks like a typo, else the choices. */
    public static String hint(String seen, Collection<String> known) {
        return nearest(seen, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> known.isEmpty() ? "there is none to choose from" : "expected " + anyOf(known));
    }

    /** The known name that is a slip or two of the fingers away, if any. */
    public static Optional<String> nearest(String seen, Collection<String> known) {
        String typed = seen.toLowerCase(Locale.ROOT);
        int fewest = Math.min(3, typed.length() / 3) + 1;
        String best = null;
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) < fewest && name.length() <= LONGEST_QUOTE) {
                int slips = slips(typed, name.toLowerCase(Locale.ROOT));
                if (slips < fewest) {
                    fewest = slips;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance in which swapping two neighbours counts once. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
