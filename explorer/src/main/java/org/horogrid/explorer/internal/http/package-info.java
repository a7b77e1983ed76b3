/** Which HTTP requests are answered, and which code answers each. */
package org.horogrid.explorer.internal.http;
