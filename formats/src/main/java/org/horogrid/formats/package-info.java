/** The files that Horogrid reads and writes, a class for each, and the library of patterns. */
package org.horogrid.formats;
