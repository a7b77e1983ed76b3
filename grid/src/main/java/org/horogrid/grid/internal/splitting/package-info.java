/** The arithmetic of a basis of splitting: its matrix, recurrence and numeration. */
package org.horogrid.grid.internal.splitting;
