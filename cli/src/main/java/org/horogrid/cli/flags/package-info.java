/** Flags and arguments that several groups of commands share, and how their values are read. */
package org.horogrid.cli.flags;
