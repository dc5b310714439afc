package io.weaklink.engine;

/**
 * One problem's unreliability, to be asked again and again with other figures. Elements that were always up or always
 * down when it was made must stay so. It is for one thread.
 */
public interface Evaluator {
    Importance importance(ElementProbabilities probabilities);

    /** Whether it is exact; if not, it is near the truth only for a reliable network. */
    boolean isExact();
}
