package org.azar.app.scenario;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Undoes what editors and word processors do to YAML, keeping every line where it was. */
final class Typography {
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\u00AD\\x1A]");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]++");
    private static final Pattern DASHED_ITEM = Pattern.compile("(?m)^( *+)[–—−•](?= )");
    private static final Pattern DOUBLE_QUOTED = Pattern.compile("[“„”]([^“”„\"]*+)[”“]");
    private static final Pattern SINGLE_QUOTED = Pattern.compile("(?<![\\p{L}\\d])‘([^‘’']*+)’(?![\\p{L}\\d])");

    private Typography() {}

    static String plain(String text) {
        String spaced =
                ODD_SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return DASHED_ITEM
                .matcher(withoutTabs(spaced))
                .replaceAll("$1-")
                .lines()
                .map(Typography::straightQuotes)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** A tab in an indent counts as one level: the shortest indent that the file makes of spaces. */
    private static String withoutTabs(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        int level = text.lines()
                .filter(line ->
                        line.startsWith(" ") && !line.isBlank() && !line.strip().startsWith("#"))
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(2);
        String tab = " ".repeat(Math.min(level, 8));
        return INDENT.matcher(text)
                .replaceAll(indent -> indent.group().replace("\t", tab))
                .replace('\t', ' ');
    }

    /** Curly quotes on a line that also has straight ones are taken to be meant. */
    private static String straightQuotes(String line) {
        String doubled =
                line.contains("\"") ? line : DOUBLE_QUOTED.matcher(line).replaceAll("\"$1\"");
        return line.contains("'") ? doubled : SINGLE_QUOTED.matcher(doubled).replaceAll("'$1'");
    }
}
