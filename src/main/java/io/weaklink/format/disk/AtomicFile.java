package io.weaklink.format.disk;

import io.weaklink.format.NetworkFileException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it is either replaced in full or left as it was. */
public final class AtomicFile {
    /** What to write. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_SYMBOLIC_LINKS = 40;

    private AtomicFile() {}

    /**
     * Writes beside the file, forces the bytes to the disk, and then moves them into place. A symbolic link is followed
     * and permissions are kept. A device or a pipe, which cannot be replaced, is written directly.
     *
     * @throws NetworkFileException if the file cannot be written
     */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new NetworkFileException(file, "this is a folder. Name a file in it.");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    pour(content, out);
                }
            } else {
                replace(behindLinks(file), content);
            }
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int followed = 0; Files.isSymbolicLink(target); followed++) {
            if (followed == MOST_SYMBOLIC_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path temporary = target.resolveSibling(
                ".weaklink-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (channel) {
                if (exists) {
                    copyPermissions(target, temporary);
                }
                pour(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void pour(Content content, OutputStream out) throws IOException {
        OutputStream staysOpen = new BufferedOutputStream(out, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(staysOpen);
        staysOpen.flush();
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only an administrator may give a file away, and some disks have no permissions; the content matters more.
        }
    }

    /** Under LANG=C, Java cannot spell a Cyrillic working folder, and so finds nothing in it. Empty if it can. */
    private static String localeTrouble() {
        String folder = System.getProperty("user.dir", "");
        return folder.contains("\ufffd") || folder.contains("??")
                ? "the current folder has letters that the locale cannot pass to Java. Set LC_ALL=C.UTF-8 and run the "
                        + "command again."
                : "";
    }

    private static NetworkFileException failure(Path file, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = localeTrouble().isEmpty()
                    ? "its folder does not exist. Create the folder, or name another."
                    : localeTrouble();
        } else if (cause instanceof AccessDeniedException) {
            problem = "there is no permission to write it, or another program has it open. Name another file.";
        } else {
            String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
            problem = "it cannot be written (" + reason + "). Nothing was changed.";
        }
        return new NetworkFileException(file, problem);
    }
}
