/** An automaton and messages on one clock: cells send when they enter a state, and deliveries set states. */
package org.horogrid.signals;
