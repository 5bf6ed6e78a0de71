/**
 * Generation and experiments on Apache Spark, with exactly the results of one machine. Start at
 * {@link org.mesoplex.spark.MesoplexSpark}; {@link org.mesoplex.spark.Main} is what {@code
 * spark-submit} runs.
 */
@NullMarked
package org.mesoplex.spark;

import org.jspecify.annotations.NullMarked;
