/** Reading bases of splitting. */
package org.horogrid.formats.internal.splitting;
