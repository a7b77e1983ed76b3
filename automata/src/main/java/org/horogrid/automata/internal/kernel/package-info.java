/**
 * Runs a circuit over rows of words, with loops that are generated for it.
 *
 * <p>Start at {@link org.horogrid.automata.internal.kernel.Kernel}. Generated code is made from gates alone: no name or
 * other text of a user reaches it.
 */
package org.horogrid.automata.internal.kernel;
