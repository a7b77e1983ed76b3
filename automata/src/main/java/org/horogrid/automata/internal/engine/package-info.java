/** What all engines share: their settings, their checks, and the choice among them. */
package org.horogrid.automata.internal.engine;
