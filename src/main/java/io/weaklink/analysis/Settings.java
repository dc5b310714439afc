package io.weaklink.analysis;

import io.weaklink.budget.Budget;

/** How an {@link Analyzer} goes about its questions. */
record Settings(Method method, int maxPaths, Budget budget) {}
