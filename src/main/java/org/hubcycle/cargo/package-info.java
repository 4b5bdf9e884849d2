/**
 * The best ways for a trade's cargo on given sailings: a multicommodity flow, in its path formulation.
 *
 * <pre>
 * maximise    sum(p) profit[p] x[p]
 * subject to  sum(p of cargo row k) x[p] = volume[k]      one path leaves the cargo behind, at its penalty
 *             sum(p) a[i][p] x[p]       &lt;= limit[i]       for each row i of each {@code Constraint}
 *             x &gt;= 0
 * </pre>
 *
 * <p>A path is a chain of rides that keeps the cargo's transit limit. {@code WayCosts} states its profit and its time.
 * The rows are:
 *
 * <pre>
 * SlotRows    each leg      units aboard                           &lt;= slots
 * LoadRows    each leg      tons, and reefers, aboard              &lt;= deadweight, and plugs
 * HoursRows   each route    lifts / rate + slack for slow steaming &lt;= the time to spare at full speed
 *             or call       lifts / rate                           &lt;= its fixed stay - portTime
 * BoxRows     each port     boxes out - boxes in                    = 0
 * </pre>
 *
 * <p>Further sets of columns serve them: the empties from each port, a port's boxes by other means, and for each route a
 * convex combination of slacks, each at its cost in fuel.
 *
 * <p>Paths are too many to list, so they are generated (Ford and Fulkerson, 1958): at the dual prices y, each cargo
 * row's best path is a shortest path, with a resource constraint where it has a transit limit (Irnich and Desaulniers,
 * 2005). The package {@code simplex} solves the master problem. At any prices the optimum is at most
 *
 * <pre>
 * sum(i) y[i] limit[i] + sum(k) volume[k] max(p of k) (profit[p] - sum(i) y[i] a[i][p])
 * </pre>
 *
 * <p>This Lagrangian bound proves each answer, cuts off a solve that cannot reach what a search asks, gives the Benders
 * cuts of {@code solve}, and underlies the estimate of {@code design}.
 */
@Internal
@NullMarked
package org.hubcycle.cargo;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
