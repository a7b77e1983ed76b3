/** Compiles any rule to a small circuit of two-input gates. */
package org.horogrid.automata.internal.logic;
