/** The syntax of Life-like rules, and rules that are trees or Java functions. */
package org.horogrid.automata.internal.rule;
