# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.13)
project(examples C Fortran)
find_package(h2o95 1.0 REQUIRED)

add_executable(water water.c)
target_link_libraries(water h2o95::h2o95_static)

add_executable(module module.f90)
target_link_libraries(module h2o95::h2o95)

add_executable(old_style old_style.f)
target_link_libraries(old_style h2o95::h2o92)

find_package(supcrtne 1.0 REQUIRED)

add_executable(reaction reaction.c)
target_link_libraries(reaction supcrtne::supcrtne_static)

find_package(OpenMP REQUIRED COMPONENTS Fortran)
add_executable(cells cells.f90)
target_link_libraries(cells supcrtne::supcrtne OpenMP::OpenMP_Fortran)
