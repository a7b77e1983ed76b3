/** The reader of signals files, which say what cells send and how they react. */
package org.horogrid.formats.internal.signals;
