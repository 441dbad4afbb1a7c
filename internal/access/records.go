package access

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/cascata/cascata/internal/datadir"
)

// SecretRecord names the one record that is no account. No user's name can be it.
const SecretRecord = "_secret"

// Records returns each account in its stored form, by name, for other nodes. They hold secrets.
func (u *Users) Records() (map[string][]byte, error) {
	accounts, err := u.load()
	records := map[string][]byte{}
	for _, a := range accounts {
		records[a.Name], _ = json.Marshal(a) // it holds only strings and times
	}
	if secret := u.siteSecret(); secret != "" {
		records[SecretRecord] = []byte(secret)
	}
	return records, err
}

// PutRecords takes records from another node. A nil one removes its account.
func (u *Users) PutRecords(changed map[string][]byte) error {
	return datadir.Update(u.path, func() ([]byte, error) {
		records, err := u.Records()
		if err != nil {
			return nil, err
		}
		maps.Copy(records, changed)
		file := usersFile{Version: usersVersion, Secret: string(records[SecretRecord])}
		for _, name := range slices.Sorted(maps.Keys(records)) {
			if name == SecretRecord || records[name] == nil {
				continue
			}
			var a account
			if err := json.Unmarshal(records[name], &a); err != nil {
				return nil, fmt.Errorf("the account %s is damaged: %w", name, err)
			}
			file.Users = append(file.Users, a)
		}
		return json.MarshalIndent(file, "", "  ")
	})
}
