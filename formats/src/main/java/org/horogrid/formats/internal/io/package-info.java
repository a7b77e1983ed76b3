/** Writing a file whole or not at all, writing standard output, and saying why either failed. */
package org.horogrid.formats.internal.io;
