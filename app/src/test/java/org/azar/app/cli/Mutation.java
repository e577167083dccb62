package org.azar.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damage to a file, which a seed fixes. */
final class Mutation {
    private static final List<String> TOKENS = List.of(
            "0",
            "-1",
            "0.5",
            "2",
            "1e308",
            "1e-320",
            "-1e308",
            "2147483647",
            "99999999999999999999",
            "1e999",
            "inf",
            "nan",
            "null",
            "true",
            "",
            "x",
            "[]",
            "{}",
            "[[]]",
            "''",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ":",
            ";",
            "\"",
            "'",
            "\n",
            "\t",
            "\0",
            "=",
            "^",
            "%",
            "#",
            "&a ",
            "*a",
            "!!set ",
            "? ",
            "- ",
            "---\n",
            "\uD83C\uDFB2",
            "normal(0, 1)",
            " and ",
            "1/0");
    private static final Pattern WORD = Pattern.compile("[\\w.]+");

    private Mutation() {}

    static byte[] of(byte[] original, long seed) {
        var random = new SplittableRandom(seed);
        String text = new String(original, StandardCharsets.ISO_8859_1);
        do {
            text = once(text, random);
        } while (random.nextInt(3) == 0);
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String once(String text, SplittableRandom random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(12));
        String token =
                new String(TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        Matcher word = WORD.matcher(text);
        String head = text.substring(0, from);
        return switch (random.nextInt(12)) {
            case 0 -> head;
            case 1 -> head + text.substring(to);
            case 2 -> head + text.substring(from, to).repeat(1 << random.nextInt(12)) + text.substring(from);
            case 3, 4 -> head + (char) random.nextInt(256) + text.substring(Math.min(text.length(), from + 1));
            case 5 -> head + token + text.substring(from);
            default ->
                word.find(from) ? text.substring(0, word.start()) + token + text.substring(word.end()) : text + token;
        };
    }
}
