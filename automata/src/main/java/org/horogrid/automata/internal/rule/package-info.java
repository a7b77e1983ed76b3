/** The syntax of Life-like rules, and rules that are Java functions. */
package org.horogrid.automata.internal.rule;
