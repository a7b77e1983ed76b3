/** Refusals whose type tells their cause, so that the command line and the explorer each word their own way out. */
package org.horogrid.formats.internal.refusal;
