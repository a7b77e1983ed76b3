/** Finds the row of a rule table that covers a neighbourhood. */
package org.horogrid.automata.internal.table;
