/** Where a map's nodes lie in a picture, and the communities that colour them. */
package org.horogrid.networks.internal.layout;
