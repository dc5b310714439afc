package io.weaklink.format.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Tells Windows-1251 from Windows-1252 by the words that are not ASCII. A Cyrillic word has no ASCII letters, and a
 * Western one has a few accents among them. Text that looks like neither, as KOI8 or damaged UTF-8 does, gets no guess.
 */
final class CodePages {
    /** The example is a word as it is read; it is empty if both code pages read the file alike. */
    record Guess(Charset charset, String example) {}

    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final String CYRILLIC_LETTERS = "[а-яёіїєґў№]+";
    private static final String COMMONEST_CYRILLIC = "оаеинтсрвлкіудм";
    private static final String WESTERN_LETTERS = "[a-zàáâãäåæçèéêëìíîïñòóôõöøùúûüßœ]+";

    private static final int MOST_WORDS = 2000;
    private static final int LONGEST_WORD = 64;

    private CodePages() {}

    static Optional<Guess> guess(InputStream bytes) throws IOException {
        List<byte[]> words = words(new BufferedInputStream(bytes));
        if (words.isEmpty()) {
            return Optional.of(new Guess(WESTERN, ""));
        } else if (2 * words.stream().filter(CodePages::isUtf8).count() >= words.size()) {
            return Optional.empty();
        }
        List<String> cyrillic = fitting(words, CYRILLIC, CYRILLIC_LETTERS);
        if (cyrillic.size() >= 0.8 * words.size() && hasCyrillicFrequencies(cyrillic)) {
            return Optional.of(new Guess(CYRILLIC, cyrillic.get(0)));
        }
        List<String> western = fitting(words, WESTERN, WESTERN_LETTERS).stream()
                .filter(word -> word.matches(".*[a-zA-Z].*|[àéè]"))
                .toList();
        return western.size() == words.size() ? Optional.of(new Guess(WESTERN, western.get(0))) : Optional.empty();
    }

    /** Runs of letters with a byte that the two code pages read differently. */
    private static List<byte[]> words(InputStream bytes) throws IOException {
        boolean[] differs = new boolean[256];
        for (int code = 128; code < 256; code++) {
            byte[] one = {(byte) code};
            differs[code] = !new String(one, CYRILLIC).equals(new String(one, WESTERN));
        }
        List<byte[]> words = new ArrayList<>();
        byte[] word = new byte[LONGEST_WORD];
        int length = 0;
        boolean telling = false;
        for (int code = 0; code >= 0 && words.size() < MOST_WORDS; ) {
            code = bytes.read();
            boolean continuesUtf8 = code >= 0x80 && code < 0xc0 && length > 0 && (word[length - 1] & 0xfe) == 0xd0;
            boolean inWord = code >= 0 && (code < 128 ? Character.isLetter(code) : differs[code] || continuesUtf8);
            if (inWord && length < LONGEST_WORD) {
                word[length++] = (byte) code;
                telling |= code >= 128;
            } else if (!inWord) {
                if (telling) {
                    words.add(Arrays.copyOf(word, length));
                }
                length = 0;
                telling = false;
            }
        }
        return words;
    }

    private static boolean isUtf8(byte[] word) {
        return new String(word, StandardCharsets.UTF_8).indexOf('\ufffd') < 0;
    }

    /** The words made of these letters, less any that begin small and go on in capitals, as KOI8 does here. */
    private static List<String> fitting(List<byte[]> words, Charset charset, String letters) {
        return words.stream()
                .map(word -> new String(word, charset))
                .filter(word -> word.toLowerCase(Locale.ROOT).matches(letters) && !word.matches("\\p{Ll}\\p{Lu}{2,}"))
                .toList();
    }

    private static boolean hasCyrillicFrequencies(List<String> words) {
        String letters = String.join("", words).toLowerCase(Locale.ROOT);
        long common = letters.chars()
                .filter(letter -> COMMONEST_CYRILLIC.indexOf(letter) >= 0)
                .count();
        // One stray byte is no text.
        return letters.length() > 1 && 2 * common >= letters.length();
    }
}
