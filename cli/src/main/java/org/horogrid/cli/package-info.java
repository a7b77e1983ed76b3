/** The entry point, and what every command shares. */
package org.horogrid.cli;
