#!/bin/sh
# Makes the samples with real encoders. Each name ends in the size that the picture is shown at.
# Debian: apt-get install imagemagick webp libavif-bin libheif-examples libimage-exiftool-perl
set -e
cd "$(dirname "$0")"
turn() { exiftool -q -overwrite_original -n "-Orientation=$1" "$2"; }

convert -size 96x64 xc:teal -strip plain-96x64.png
for type in jpg gif tiff; do convert plain-96x64.png -compress lzw plain-96x64.$type; done
convert plain-96x64.png -interlace plane progressive-96x64.jpg
convert plain-96x64.png -compress lzw -define tiff:endian=msb big-endian-96x64.tiff
for version in 2 3 ""; do convert -size 6x4 xc:teal "bmp$version:version${version:-5}-6x4.bmp"; done
cwebp -quiet plain-96x64.png -o lossy-96x64.webp
cwebp -quiet -lossless plain-96x64.png -o lossless-96x64.webp

for type in jpg png tiff; do cp plain-96x64.$type turned-64x96.$type && turn 6 turned-64x96.$type; done
cp lossy-96x64.webp rotation-ignored-96x64.webp && turn 8 rotation-ignored-96x64.webp
cp plain-96x64.jpg upside-down-96x64.jpg && turn 3 upside-down-96x64.jpg
cp plain-96x64.jpg mirrored-64x96.jpg
exiftool -q -overwrite_original -n -Orientation=5 -ExifByteOrder=II "-ThumbnailImage<=plain-96x64.jpg" mirrored-64x96.jpg

avifenc plain-96x64.png plain-96x64.avif
avifenc --irot 1 plain-96x64.png turned-64x96.avif
avifenc --irot 2 plain-96x64.png upside-down-96x64.avif
avifenc --crop 0,0,80,40 --irot 3 plain-96x64.png cropped-40x80.avif
avifenc plain-96x64.png plain-96x64.png animated-96x64.avif
convert -size 128x192 xc:teal large.png
avifenc --grid 2x3 large.png tiled-128x192.avif
heif-enc -t 64 large.png -o thumbnail-128x192.heic
convert -size 101x75 xc:teal odd.png
heif-enc odd.png -o odd-101x75.heic
rm large.png odd.png
