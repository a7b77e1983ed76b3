/** What patterns do in the end, and searches of soups for spaceships and oscillators. */
package org.horogrid.automata.analysis;
