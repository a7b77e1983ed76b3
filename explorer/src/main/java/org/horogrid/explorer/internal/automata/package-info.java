/** The running automaton of one tiling, with its undo history and its populations. */
package org.horogrid.explorer.internal.automata;
