package org.azar.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, or the README. */
record ManualPage(Path file, String text) {
    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>(List.of(read(Invocation.ROOT.resolve("README.md"))));
        try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("docs"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    /** The codes in the reference, which {@link ManualTest} holds to those that are raised. */
    static List<String> warningCodes() throws IOException {
        return read(Invocation.ROOT.resolve("docs/warnings.md")).found("(?m)^\\| `([a-z-]+)`");
    }

    /** The fenced blocks in a language. */
    List<String> blocks(String language) {
        return found("(?s)```" + language + "\n(.*?)```");
    }

    /** The targets of the links that stay within the project. */
    List<String> links() {
        return found("\\]\\((?!http)([^) ]+)\\)");
    }

    List<String> anchors() {
        return found("(?m)^#+ (.*)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    List<String> found(String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
