/**
 * Column generation on a dual simplex with generalised upper bounds. It knows nothing of ships, and solves
 *
 * <pre>
 * maximise    sum(j) c[j] x[j]
 * subject to  sum(j in set k) x[j]  = V[k]          for each set k
 *             sum(j) a[i][j] x[j]  &lt;= b[i], or = b[i]   for each row i, with the dual price y[i]
 *             x &gt;= 0
 * </pre>
 *
 * <p>Each set has a slack column, and all sets on their slack columns must satisfy the rows. For any prices, of 0 or
 * more on the inequalities, the optimum is at most the Lagrangian bound
 *
 * <pre>
 * L(y) = sum(i) y[i] b[i] + sum(k) V[k] max(j in set k) (c[j] - sum(i) y[i] a[i][j])
 * </pre>
 *
 * <p>Every pivot lowers that bound over the known columns, so a solve can be given up early. Sources: Dantzig and Van
 * Slyke (1967) for the key columns; Fourer (1994) for the long-step ratio test; Forrest and Goldfarb (1992) for dual
 * steepest edge.
 */
@Internal
@NullMarked
package org.hubcycle.cargo.simplex;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
