/** A generation as a walk of the spanning tree, in which cells pass between patterns, soups and engines. */
package org.horogrid.automata.internal.walk;
