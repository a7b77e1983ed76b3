/** The sparse engine: a list of the cells that differ from the background. */
package org.horogrid.automata.internal.sparse;
