package state

// Visit is what lasts whichever document is open: the browser, the address, and the user's place in the page.
type Visit struct {
	Host    Host
	Options Options
	Panel   Panel
	Notices []Notice
	// Touch is true if a finger is the main pointer, so that hints cannot count on a mouse or keys.
	Touch bool
}

// Show opens a panel.
func (v *Visit) Show(panel Panel) { v.Panel = panel }

// Present begins or ends the presenter's view. It takes away the notices that may name a student's file.
func (v *Visit) Present(on bool) {
	if on {
		v.Dismiss(TopicChange)
		v.Dismiss(TopicRefusal)
	}
	v.Options.Presenting = on
	v.Host.Focus("panel")
}

// Theme is "light", "dark", or empty to follow the system.
func (v *Visit) Theme() string {
	if v.Options.Theme == "" && !v.Options.Embedded {
		v.Options.Theme, _ = v.Host.Saved().Get(themeKey)
	}
	return v.Options.Theme
}

// SetTheme changes the theme, and remembers it if storage allows.
func (v *Visit) SetTheme(theme string) {
	v.Options.Theme = theme
	_ = v.Host.Saved().Set(themeKey, theme)
}

// CopyField copies the text of a field, and says how that went.
func (v *Visit) CopyField(id, text string, say func(news string)) {
	v.Host.Copy(text, func(err error) {
		if err == nil {
			say("Copied.")
			return
		}
		say("The browser did not allow copying. The text is selected: copy it with the keyboard.")
		v.Host.Focus(id)
	})
}
