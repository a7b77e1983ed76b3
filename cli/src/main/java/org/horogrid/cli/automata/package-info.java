/** The commands that describe, analyse and search rules and patterns, and what they print. */
package org.horogrid.cli.automata;
