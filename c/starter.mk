# The starter table is compiled in as bytes, so that supcrtne runs with no files.

$(BUILD)/obj/starter_text.c: reference_tables/starter_species.txt
	@mkdir -p $(@D)
	{ echo '#include "formats/database_forms.h"'; echo 'const unsigned char starter_table_text[] = {'; \
	  od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; echo '};'; \
	  echo 'const size_t starter_table_size = sizeof starter_table_text;'; } > $@

$(BUILD)/obj/starter_text.o: $(BUILD)/obj/starter_text.c
	$(CC) $(ALL_CFLAGS) -c $< -o $@

$(TOOLS_LIBRARY): $(BUILD)/obj/starter_text.o
