package e2e

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/testbed"
)

// node is one of a cluster's daemons, with its own folder and its own link to Redis.
type node struct {
	*hospital
	link *testbed.Link
}

// cluster is nodes that share a Redis, and a Twilio behind one balancer. The first dials.
type cluster struct {
	t      testing.TB
	nodes  []*node
	redis  *testbed.Redis
	phones *testbed.Phones
}

// newCluster starts no daemon.
func newCluster(t testing.TB, size int, files map[string]string, rate float64) *cluster {
	c := &cluster{t: t, redis: testbed.StartRedis(t), phones: testbed.StartPhones(t)}
	var public []string
	for range size {
		site := testbed.NewSite(t, files)
		c.nodes = append(c.nodes, &node{&hospital{Site: site, api: site.API(), phones: c.phones, redis: c.redis}, testbed.StartLink(t, c.redis.Address)})
		public = append(public, site.Public)
	}
	balancer := testbed.StartBalancer(t, public)
	for _, n := range c.nodes {
		n.PublicURL = balancer
		n.Configure(fmt.Sprintf("redis: {url: 'redis://%s'}", n.link.Address), c.phones.Section(n.Site, rate))
	}
	return c
}

func openCluster(t testing.TB, size int, files map[string]string) *cluster {
	return newCluster(t, size, files, 0).start()
}

func (c *cluster) start() *cluster {
	for _, n := range c.nodes {
		n.daemon = n.Serve()
	}
	return c
}

func (h *hospital) status() string {
	_, status, _ := h.api.Try(get, "/api/v1/status", "")
	return status
}

func (h *hospital) dials() bool { return strings.Contains(h.status(), `"dialling":true`) }

func (h *hospital) awaitRedis(there bool) {
	h.api.T.Helper()
	testbed.Eventually(h.api.T, fmt.Sprint("the node has Redis: ", there), func() bool {
		status := h.status()
		return status != "" && strings.Contains(status, `"code":"redis"`) != there
	})
}

// agreed waits until every node shows a cascade just as Redis alone has it.
func (c *cluster) agreed(id string) (v *cascade.View) {
	c.t.Helper()
	testbed.Eventually(c.t, "the nodes and Redis agree", func() bool {
		v = c.nodes[0].api.Get(id)
		stored := c.redis.Fold(v.ID)
		if stored == nil {
			return false
		}
		v = stored.View()
		want, _ := json.Marshal(v)
		for _, n := range c.nodes {
			if _, got, _ := n.api.Try(get, cascades+"/"+id, ""); strings.TrimSpace(got) != string(want) {
				return false
			}
		}
		return true
	})
	return v
}
