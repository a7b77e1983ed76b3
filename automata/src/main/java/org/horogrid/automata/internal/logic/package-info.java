/**
 * Compiles any rule to a small circuit of two-input gates.
 *
 * <p>{@link org.horogrid.automata.internal.logic.RuleLogic} asks the rule for all its answers once, and then makes a
 * circuit for each set of neighbours that lie inside the disc, in one of three ways.
 *
 * <ul>
 *   <li>If the order of the neighbours does not matter, {@code Totals} merges the states that the rule cannot tell apart
 *       in a neighbour, and {@code CountingLogic} counts the classes with adders. The rule is then a small function of
 *       the counts' bits and the cell, in which sums that cannot occur are don't-cares.
 *   <li>Otherwise {@code AnswerTable} gives the rule as a function of the cells' planes, if there are at most 18.
 *   <li>{@code TreeLogic} turns the nodes of a rule tree into gates, however many states it has.
 * </ul>
 *
 * <p>{@code Decomposer} turns a function with don't-cares into gates, and {@code Synthesis} tries it with several orders
 * of the variables. All effort is bounded by counts and all choices are seeded, so a rule always gets the same circuit.
 */
package org.horogrid.automata.internal.logic;
