/** The command that runs an automaton, with its own flags and what it prints. */
package org.horogrid.cli.run;
