/** Where a command's words and files go: the terminal, JSON, progress, output files and failures. */
package org.horogrid.cli.output;
