package io.weaklink.render;

/**
 * One thing said at two lengths.
 *
 * @param full for the terminal, which has room and names elements with the ids that its user must type
 * @param brief for a narrow panel or table beside the map
 */
public record Phrase(String full, String brief) {
    static final Phrase NONE = of("");

    static Phrase of(String text) {
        return new Phrase(text, text);
    }
}
