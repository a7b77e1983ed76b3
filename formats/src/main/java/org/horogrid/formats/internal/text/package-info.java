/** Users' text however it was saved: encodings, lines, tables, numbers and times. */
package org.horogrid.formats.internal.text;
