/** The stored form of a dense disc, and how to read it in place. */
package org.horogrid.automata.internal.stored;
