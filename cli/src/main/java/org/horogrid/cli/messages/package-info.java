/** The commands that simulate messages, with their own flags and what they print. */
package org.horogrid.cli.messages;
