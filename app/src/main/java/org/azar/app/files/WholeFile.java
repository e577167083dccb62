package org.azar.app.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.azar.api.result.RunFailedException;

/** A file that appears whole or not at all: it is written beside its place, flushed to the disk, and then renamed. */
public final class WholeFile {
    /** Writes what a file holds. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Makes the file's folder before a run, so that no work is lost to a bad name. The option is the one that named it. */
    public static void prepare(Path file, String option) {
        if (Files.isDirectory(file)) {
            throw new Refusal(option + ": " + file + " is a folder; give the name of a file");
        }
        prepareFolder(requireNonNull(file.toAbsolutePath().getParent()), option);
    }

    /** As {@link #prepare}, for a folder of files. */
    public static void prepareFolder(Path folder, String option) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            String reason = Files.exists(folder) ? "it is a file" : Refusal.reason(folder, failure);
            throw new Refusal(option + ": cannot make the folder " + folder + ": " + reason, failure);
        }
        if (!Files.isWritable(folder)) {
            throw new Refusal(option + ": cannot write in " + folder + ": permission is denied");
        }
    }

    /** Throws {@link RunFailedException}, and leaves any earlier file as it was, if it cannot be written. */
    public static void write(Path file, Contents contents) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // Renaming would replace a device or a pipe.
                try (OutputStream out = Files.newOutputStream(file)) {
                    contents.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, contents);
            }
        } catch (UncheckedIOException failure) {
            throw failed(file, requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw failed(file, failure);
        }
    }

    private static void replace(Path file, Contents contents) throws IOException {
        String prefix = "." + file.getFileName() + ".";
        sweep(requireNonNull(file.toAbsolutePath().getParent()), prefix);
        Path partial = file.resolveSibling(prefix + ProcessHandle.current().pid() + ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                contents.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Removes the halves of this file that killed processes have left. */
    private static void sweep(Path folder, String prefix) throws IOException {
        Pattern partial = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})\\.part");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path other : files.toList()) {
                Matcher name = partial.matcher(String.valueOf(other.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(other);
                }
            }
        }
    }

    private static RunFailedException failed(Path file, IOException failure) {
        return new RunFailedException("cannot write " + file + ": " + Refusal.reason(file, failure), failure);
    }

    /** Whether two names lead to one file that exists. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
