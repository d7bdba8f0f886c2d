/** NetCDF in its classic, 64-bit and HDF5 forms, under the CF conventions. Internal. */
package isobench.maps.format.netcdf;
