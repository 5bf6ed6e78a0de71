/**
 * Measures Mesoplex beside its peers and baselines, in one run on one machine. {@code
 * benchmarks/run NAME} runs a suite, and prints its figures as Markdown tables. It is not API.
 */
@NullMarked
package org.mesoplex.benchmarks;

import org.jspecify.annotations.NullMarked;
