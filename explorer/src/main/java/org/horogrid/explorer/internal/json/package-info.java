/** What passes between page and server: a request's checked fields, a response, and labels. */
package org.horogrid.explorer.internal.json;
