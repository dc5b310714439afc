package io.weaklink.format;

import io.weaklink.format.internal.Format;
import io.weaklink.format.text.Assembler;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.network.NetworkException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds what an existing file holds beyond the network that is read from it. */
final class Overwriting {
    private Overwriting() {}

    static List<String> lost(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (Source source = Source.open(file, ReadOptions.DEFAULT)) {
            Format.Read read = Format.read(source, ReadOptions.DEFAULT);
            Draft draft = read.draft();
            String title = read.format().title();
            List<String> lost = new ArrayList<>();
            Optional<Format> format = Format.named(file);
            if (format.isEmpty()) {
                lost.add("The file is " + title + ", under a name that Weaklink does not write.");
            } else if (!format.get().title().equals(title)) {
                lost.add("The file is " + title + ", and would become "
                        + format.get().title() + ".");
            } else if (read.format() == Format.CSV && isAsWritten(file, draft, format.get())) {
                return List.of();
            }
            if (!source.charset().equals(StandardCharsets.UTF_8)) {
                lost.add("The text is in " + source.charset() + ", and would become UTF-8.");
            }
            draft.losses.stream().map(Loss::sentence).forEach(lost::add);
            if (!draft.ours) {
                lost.add("Weaklink did not write this file, and would not keep the order and form of its text.");
            }
            return List.copyOf(lost);
        } catch (IOException | NetworkFileException | NetworkException unreadable) {
            return List.of(
                    "Weaklink cannot read this file as a network as it stands, so all that it holds may be lost.");
        }
    }

    /** A CSV file cannot say who wrote it. It counts as ours if writing it again gives the same bytes. */
    private static boolean isAsWritten(Path file, Draft draft, Format format) throws IOException {
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        format.content(Assembler.assemble(draft, ReadOptions.DEFAULT), file).writeTo(again);
        return Arrays.equals(again.toByteArray(), Files.readAllBytes(file));
    }
}
